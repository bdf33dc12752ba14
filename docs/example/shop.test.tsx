import { mockFetch, renderAndWait } from 'furrow/dom';

import { Chart, Product } from './shop';

test('renders an async component, and drives it through a stubbed chart', async () => {
  const server = mockFetch('/products/7', { name: 'Beans', prices: [2, 3] });
  const { root } = await renderAndWait(<Product id={7} />, { stub: [Chart] });
  expect(root.findOne(Chart)).toHaveProp('prices', [2, 3]);

  root.findOne(Chart).invoke('onPick', 1);

  expect(root.getByRole('status')).toHaveTextContent('Week 2: €3');
  expect(server.callHistory.calls()).toHaveLength(1);
});
