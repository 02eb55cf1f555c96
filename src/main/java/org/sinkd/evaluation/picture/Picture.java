package org.sinkd.evaluation.picture;

/** Something drawn as SVG. */
public abstract sealed class Picture permits Chart, SiteMap {
    abstract Element draw();

    /** A file of its own. */
    public String svg() {
        return draw().with("xmlns", "http://www.w3.org/2000/svg").add(Page.styleSheet()) + "\n";
    }
}
