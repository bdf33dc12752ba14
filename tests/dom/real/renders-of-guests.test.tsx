// No search of the document finds these roots, so each React must give them away as it renders.
import { act, cleanup, render } from '@testing-library/react';
import { recordRenders } from 'furrow/dom';
import { Component, type ReactElement } from 'react';

import { forbidWarnings } from '../../conformance/components/platform';
import { describeRenders } from '../../conformance/components/renders';

forbidWarnings();
afterEach(cleanup);
const renderAside = (element: ReactElement) =>
  render(element, { container: document.createElement('div') });

describeRenders({ render: renderAside, act, Box: 'div' as never, Text: 'span' as never });

it('hears of a lone class that makes no element', async () => {
  class Lone extends Component {
    override render() {
      return null;
    }
  }
  const { rerender } = renderAside(<Lone />);
  expect(await recordRenders(() => rerender(<Lone />))).not.toHaveNoWastedRenders();
});

it('gives elements with the whole fluent API', async () => {
  const Save = () => <button title="Save" />;
  const [{ element }] = (await recordRenders(() => renderAside(<Save />))).of(Save) as [any];
  expect(element.findOne('button')).toHaveProp('title', 'Save');
  expect(element.getByTitle('Save').tagName).toBe('BUTTON');
});
