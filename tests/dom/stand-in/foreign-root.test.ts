/** @jest-environment furrow/environment */
import { testForeignRoots } from '../foreign-root';

testForeignRoots();
