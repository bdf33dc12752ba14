/** The query engine's own behaviour, on the smallest adapter. */
import { configure, getDefaultNormalizer, resetToDefaults, screen as coreScreen } from 'furrow';
import * as dom from 'furrow/dom';
import { Activity } from 'react';

import { since } from '../conformance/react/fixtures';
import { itWhere } from '../pages';
import { terminal } from '../conformance/adapter/terminal';
import { platform } from '../conformance/adapter/terminal-platform';
import { rejection, thrown, topFrame } from '../thrown';

const { render, screen, within } = terminal;
const { Box, Button, Text } = platform;

afterEach(resetToDefaults);

it('has one screen for every entry point, which can be destructured before a render', () => {
  const { getByText } = screen;
  expect(screen).toBe(dom.screen);
  expect(screen).toBe(coreScreen);
  expect(() => getByText('One')).toThrow('nothing has been rendered in this test');
  render(<Text>One</Text>);
  const { root } = render(<Text>Two</Text>);
  expect(screen.root).toBe(root);
  expect(getByText('Two')).toBe(root.findOne('term-text'));
});

it('passes a function the normalized text and the element', () => {
  const { root } = render(<Text> One </Text>);
  const match = jest.fn(() => true);
  screen.getByText(match);
  expect(match.mock.calls).toEqual([['One', root.findOne('term-text')]]);
});

it('takes a normalizer, and options for the default one', () => {
  render(<Text>{' a  b '}</Text>);
  expect(
    screen.queryByText('a b', { normalizer: getDefaultNormalizer({ trim: false }) }),
  ).toBeNull();
  expect(
    screen.queryByText(' a b ', { normalizer: getDefaultNormalizer({ trim: false }) }),
  ).not.toBeNull();
  expect(screen.queryByText('a b', { collapseWhitespace: false })).toBeNull();
  expect(
    screen.queryByText('AB', { normalizer: (text) => text.replaceAll(' ', '').toUpperCase() }),
  ).not.toBeNull();
});

it('matches a pattern that holds a non-breaking space or a combining accent', () => {
  render(<Text>{'5\u00A0€ café'}</Text>);
  expect(screen.queryByText(new RegExp('5\u00A0€ cafe\u0301'))).not.toBeNull();
});

itWhere(since('19.2'), 'older Reacts have no Activity')(
  'counts what Activity hides as hidden, unless configured otherwise',
  () => {
    render(
      <Activity mode="hidden">
        <Button>Go</Button>
      </Activity>,
    );
    expect(() => screen.getByRole('button')).toThrow(
      'The only match is hidden by Suspense or Activity on <term-button />.',
    );
    configure({ defaultIncludeHiddenElements: true });
    expect(screen.queryByRole('button')).not.toBeNull();
    expect(screen.queryByRole('button', { hidden: false })).toBeNull();
  },
);

it('prints the tree once, cut to the stated size, at the line of the test', async () => {
  configure({ printLimit: 60 });
  render(
    <Box>
      {['a', 'b', 'c', 'd'].map((text) => (
        <Text key={text}>{text}</Text>
      ))}
    </Box>,
  );

  for (const error of [
    thrown(() => screen.getByText('z')),
    await rejection(screen.findByText('z', {}, { timeout: 5 })),
  ]) {
    expect(error.message).toBe(
      'Unable to find an element with the text "z".\n\n<term-box>\n  <term-text>a</term-text>\n  <term-text>b</term-t\n' +
        '… cut at 60 characters. `configure({ printLimit })` shows more.',
    );
    expect(topFrame(error)).toContain(__filename);
  }
});

it('says when it searched an unmounted element', () => {
  const { root, rerender } = render(
    <Box>
      <Text>One</Text>
    </Box>,
  );
  rerender(<Text>One</Text>);
  expect(() => root.getByText('One')).toThrow('inside <Box>, which is unmounted');
});

it('refuses bad arguments', () => {
  const result = render(<Text>One</Text>);
  expect(() => screen.getByText(undefined as never)).toThrow(
    '`getByText` needs something to look for',
  );
  expect(() => screen.getByText({} as never)).toThrow(
    'must be a string, a number, a regular expression or a function',
  );
  expect(() => screen.getByRole('button', 'Save' as never)).toThrow(
    'expects an object of options second',
  );
  expect(topFrame(thrown(() => screen.getByText({} as never)))).toContain(__filename);
  expect(() => within(result as never)).toThrow('Pass its `root`');
  expect(() => within(Promise.resolve() as never)).toThrow('Put `await` before');
});
