// In a project that installs Furrow, this is `preset: 'furrow'`.
module.exports = {
  preset: '../../jest.preset.js',
  transform: { '\\.tsx?$': ['babel-jest', { rootMode: 'upward' }] },
};
