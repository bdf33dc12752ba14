const Enzyme = require('enzyme');

const isOracle = require('react').version.startsWith('17.');
const Adapter = require(isOracle ? '@wojtekmaj/enzyme-adapter-react-17' : 'furrow/compat/enzyme');

Enzyme.configure({ adapter: new Adapter() });
