/** The modules of Testing Library that Furrow runs, each with the file that holds its bundled copy. */
export const BUNDLED_COPIES = {
  '@testing-library/dom': 'testing-library-dom',
  '@testing-library/jest-dom/matchers': 'testing-library-jest-dom',
  '@testing-library/react/pure': 'testing-library-react',
  '@testing-library/user-event': 'testing-library-user-event',
} as const;

export type LibraryName = keyof typeof BUNDLED_COPIES;
