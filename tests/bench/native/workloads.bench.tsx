import { memo, useState } from 'react';
import { Pressable, Text, TextInput, View } from 'react-native';

import { measure } from '../measure';

const library = require(process.env['BENCH_SIDE']!);
const ids = Array.from({ length: 1000 }, (_, index) => index);

const Row = memo(({ id }: { id: number }) => (
  <View>
    <Text>Item {id}</Text>
    <Pressable role="button" testID={`pick-${id}`} onPress={() => {}}>
      <Text>Pick {id}</Text>
    </Pressable>
  </View>
));

function Search() {
  const [query, setQuery] = useState('');
  return (
    <View>
      <TextInput aria-label="Search" value={query} onChangeText={setQuery} />
      <Text>Looking for {query}</Text>
    </View>
  );
}

const Page = ({ count = ids.length, version = 0 }) => (
  <View>
    <Text>Version {version}</Text>
    <Search />
    {ids.slice(0, count).map((id) => (
      <Row key={id} id={id} />
    ))}
  </View>
);

// RNTL 14's calls are asynchronous; awaiting the others' changes nothing.
measure('native mount', {
  run: () => library.render(<Page />),
  async answer(page) {
    const { testID } = page.getByTestId('pick-999').props;
    await page.unmount();
    return testID;
  },
});

describe.each([
  [
    'native role',
    (page: any) => page.getByRole('button', { name: 'Pick 777' }),
    (button: any) => button.props.testID,
  ],
  [
    'native text',
    (page: any) => page.getAllByText(/^Item/),
    (texts: any[]) => texts.map((text) => text.props.children[1]).join(),
  ],
])('on one page', (name, run, answer) => {
  let page: any;
  let version = 0;
  afterAll(() => page.unmount());

  measure(name, {
    async before() {
      page ??= await library.render(<Page />);
      await page.rerender(<Page version={++version} />);
    },
    run: () => run(page),
    answer,
    isQuery: true,
  });
});

measure('native type', {
  async before() {
    const page = await library.render(<Page count={25} />);
    return { page, box: page.getByLabelText('Search') };
  },
  run: ({ box }) => library.userEvent.type(box, 'twenty keys of grain'),
  async answer(_, { page, box }) {
    const { value } = box.props;
    await page.unmount();
    return value;
  },
});
