/** What the scratch projects install: ranges that run on Node 20. */
export const BABEL = ['preset-env', 'preset-react', 'preset-typescript'].map(
  (name) => `@babel/${name}@7`,
);

/** ts-jest needs the compiler's JavaScript API, which TypeScript 7 does not have. */
export const TYPESCRIPT = 'typescript@~5.9';

export const TESTING_LIBRARY = [
  'react-dom@19',
  '@types/react-dom@19',
  '@testing-library/dom@10',
  '@testing-library/jest-dom@~6.9',
  '@testing-library/react@16',
];

export const REACT = ['react@19', '@types/react@19'];
