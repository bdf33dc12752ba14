import './suite';

jest.mock('@testing-library/react-native', () => require('furrow/compat/rntl'));

test('the suite has run on Furrow', () => {
  expect(require('@testing-library/react-native').render).toBe(
    require('furrow/compat/rntl').render,
  );
});
