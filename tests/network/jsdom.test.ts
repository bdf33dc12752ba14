/** @jest-environment jsdom */
import './xhr-suite';
