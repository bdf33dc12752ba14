/** @jest-environment jsdom */
import { describeRealDom } from './real-dom';

describeRealDom();
