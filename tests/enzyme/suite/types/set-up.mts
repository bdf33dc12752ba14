import Enzyme from 'enzyme';
import Adapter from 'furrow/compat/enzyme';

Enzyme.configure({ adapter: new Adapter() });

// @ts-expect-error The class is no adapter.
Enzyme.configure({ adapter: Adapter });
