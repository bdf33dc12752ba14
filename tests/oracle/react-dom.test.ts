/** @jest-environment jsdom */
import { testReactDom } from '../dom/stand-in/react-dom';

testReactDom();
