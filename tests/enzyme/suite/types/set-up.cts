import { configure, type ReactWrapper } from 'enzyme';
import Adapter, { elementOf } from 'furrow/compat/enzyme';

configure({ adapter: new Adapter() });

export const stepOver = (wrapper: ReactWrapper) => elementOf(wrapper).getByRole('button');

// @ts-expect-error It takes a wrapper.
elementOf({});
