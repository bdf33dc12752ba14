/** @jest-environment jsdom */
import { testOnBoth } from './markup/query-scenarios';

testOnBoth([
  [
    'labels, in each way',
    <>
      <label htmlFor="a">Crop</label>
      <input id="a" />
      <label>
        Crop
        <select>
          <option>Oat</option>
        </select>
      </label>
      <p aria-label="Crop" />
      <b id="b">Crop</b>
      <p aria-labelledby="b" />
    </>,
    [
      ['LabelText', 'Crop'],
      [1, 3, 5, 7],
    ],
    [['LabelText', 'Crop', { selector: 'select' }], [3]],
  ],
  [
    'several labels, each and together',
    <>
      <b id="a">One</b>
      <b id="b">two</b>
      <b id="c">three</b>
      <input aria-labelledby="a b c" />
    </>,
    [['LabelText', 'two'], [3]],
    [['LabelText', 'One two three'], [3]],
    [['LabelText', 'One three'], [3]],
    [['LabelText', 'three One'], []],
  ],
  [
    'a label cannot label just anything',
    <>
      <label htmlFor="a">Crop</label>
      <div id="a" />
    </>,
    [['LabelText', 'Crop'], []],
  ],
  [
    "text is an element's own",
    <p>
      Sow {7} <b>rows</b> now
    </p>,
    [['Text', 'Sow 7 now'], [0]],
    [['Text', 'rows'], [1]],
    [['Text', 'Sow 7 rows now'], []],
  ],
  [
    'text with numbers, odd spaces and emoji',
    <>
      <p>{0}</p>
      <p>{' 5\u00A0kg\n of 🌾 '}</p>
    </>,
    [['Text', 0], [0]],
    [['Text', '5 kg of 🌾'], [1]],
    [['Text', 'KG OF', { exact: false }], [1]],
    [['Text', '5 kg of 🌾', { trim: false }], []],
  ],
  [
    'the text of buttons and text areas',
    <>
      <input type="submit" value="Go" />
      <input defaultValue="Go" />
      <textarea defaultValue="Go" />
    </>,
    [
      ['Text', 'Go'],
      [0, 2],
    ],
  ],
  [
    'selector and ignore',
    <>
      <style>{'p{}'}</style>
      <p>{'p{}'}</p>
      <b>{'p{}'}</b>
    </>,
    [
      ['Text', 'p{}'],
      [1, 2],
    ],
    [
      ['Text', 'p{}', { ignore: false }],
      [0, 1, 2],
    ],
    [
      ['Text', 'p{}', { ignore: 'p' }],
      [0, 2],
    ],
    [['Text', 'p{}', { selector: 'b' }], [2]],
  ],
  [
    'display values',
    <>
      <input defaultValue="Oat" />
      <textarea defaultValue="Oat" />
      <select multiple defaultValue={['1', '2']}>
        <option value="1">Oat</option>
        <option value="2">Rye</option>
        <option>Hay</option>
      </select>
    </>,
    [
      ['DisplayValue', 'Oat'],
      [0, 1, 2],
    ],
    [['DisplayValue', 'Rye'], [2]],
    [['DisplayValue', /Hay|1/], []],
  ],
  [
    'alt texts and titles',
    <>
      <img alt="Oat" />
      <p {...{ alt: 'Oat' }} title="Oat" />
      <svg>
        <title>Oat</title>
      </svg>
    </>,
    [['AltText', 'Oat'], [0]],
    [
      ['Title', 'Oat'],
      [1, 3],
    ],
  ],
  [
    'text that looks like a selector or a pattern',
    <>
      <b id={'a"]'}>(1+1)</b>
      <input data-testid={'a"]'} placeholder=".*" />
    </>,
    [['TestId', 'a"]'], [1]],
    [['Text', '(1+1)'], [0]],
    [['PlaceholderText', '.*'], [1]],
    [['PlaceholderText', 'x'], []],
  ],
]);
