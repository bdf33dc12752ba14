// A warning, such as React's of a missing `act`, fails its test.
const { error } = console;
let logged: unknown[] = [];

beforeEach(() => {
  logged = [];
  console.error = (message) => void logged.push(message);
});

afterEach(() => {
  console.error = error;
  if (logged.length > 0) throw new Error(`The test logged:\n${logged.join('\n')}`);
});
