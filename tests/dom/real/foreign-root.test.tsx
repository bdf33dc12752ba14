import { testForeignRoots } from '../foreign-root';

testForeignRoots();
