import { testRoundTrip } from '../arrow/testing/round-trip';
import { reader } from './reader';
import { writer } from './writer';

testRoundTrip(writer, reader);
