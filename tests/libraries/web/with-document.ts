// Imported before a library, as a set-up file would be, so that the library takes its browser path.
import { mockDocument } from 'furrow/dom';

mockDocument();
