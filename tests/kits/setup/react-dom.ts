import { configure } from 'furrow/dom';

configure({ renderer: 'react-dom' });
