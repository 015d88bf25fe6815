import { testRoundTrip } from '../columnar/testing/round-trip';
import { reader } from './reader';
import { writer } from './writer';

testRoundTrip(writer, reader);
