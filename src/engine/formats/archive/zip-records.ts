/** The first four bytes of each kind of record in a zip file. */
export const SIGNATURES = {
  local: 0x04034b50,
  descriptor: 0x08074b50,
  central: 0x02014b50,
  end64: 0x06064b50,
  locator64: 0x07064b50,
  end: 0x06054b50,
};

/** A 32-bit size or offset with this value has its real value in the zip64 extra field. */
export const SEE_ZIP64 = 0xffffffff;
export const ZIP64_EXTRA_ID = 1;

export interface ZipEntry {
  path: string;
  crc: number;
  size: number;
  /** Where its local header starts. */
  offset: number;
}
