/** @jest-environment @happy-dom/jest-environment */
import { describeRealDom } from './real-dom';

describeRealDom();
