/** @jest-environment furrow/environment */
import './suite';
