import { configure } from 'furrow/compat/rntl';

import { serve } from './server';

configure({ network: false });
const { url } = serve();

it('the face takes `network`', () => expect(fetch(url('/'))).rejects.toThrow('Refused GET'));
