import Enzyme from 'enzyme';
import Adapter from 'furrow/compat/enzyme';

Enzyme.configure({ adapter: new Adapter() });
globalThis.jest = globalThis.vi;
