export { userEvent as default } from 'furrow/dom';
