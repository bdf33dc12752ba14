import { configure } from 'furrow';

configure({ skipIdleTime: true });
