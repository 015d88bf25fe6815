import { testRoundTrip } from '../columnar/testing/round-trip';
import { testDeclarations } from '../testing/declarations';
import { reader } from './reader';
import { writer } from './writer';

testRoundTrip(writer, reader);

testDeclarations(writer, reader);
