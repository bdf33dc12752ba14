// An import, which a preset can map. A path in the configuration would be the real package.
import '@testing-library/jest-dom';
