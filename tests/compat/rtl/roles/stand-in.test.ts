/** @jest-environment furrow/environment */
import './guards';
import './random';
