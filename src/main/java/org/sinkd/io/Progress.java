package org.sinkd.io;

/** Hears how far a long job has come. */
public interface Progress {
    Progress SILENT = (stage, fraction) -> {};

    /** The job is now at this stage, and this fraction of the whole, from 0 to 1, is done. */
    void update(String stage, double fraction);
}
