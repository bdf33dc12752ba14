/** Jest's configuration in a React Native app that has added Furrow. */
export const NATIVE_JEST = {
  preset: '@react-native/jest-preset',
  setupFilesAfterEnv: ['furrow/jest'],
  transform: {
    '\\.[jt]sx?$': ['babel-jest', { configFile: false, presets: ['@react-native/babel-preset'] }],
  },
};
