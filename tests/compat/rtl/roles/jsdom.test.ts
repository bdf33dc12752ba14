/** @jest-environment jsdom */
import './guards';
import './random';
