/** @jest-environment @happy-dom/jest-environment */
import './xhr-suite';
