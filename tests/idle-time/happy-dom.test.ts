/** @jest-environment @happy-dom/jest-environment */
import './suite';
