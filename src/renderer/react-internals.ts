export { transitionCount } from './versions/react-19';
