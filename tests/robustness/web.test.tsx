import { describeHostileTests } from './hostile-tests';
import { describeLargeInput } from './large-input';
import { web } from './web';

describe('large input', () => describeLargeInput(web));
describe('hostile tests', () => describeHostileTests(web));
