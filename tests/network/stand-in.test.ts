/** @jest-environment furrow/environment */
import './xhr-suite';
