package org.nightline.network.siting;

import org.nightline.hydraulics.inp.Link;

/**
 * A place for a valve: a PRV at one end of a link, or a closed boundary valve.
 *
 * @param outlet the junction that the PRV feeds, or −1 for a closed valve
 */
record Site(int link, int outlet) implements Comparable<Site> {
    static Site closing(int pipe) {
        return new Site(pipe, -1);
    }

    boolean isClosed() {
        return outlet < 0;
    }

    int inlet(Link own) {
        return own.from == outlet ? own.to : own.from;
    }

    @Override
    public int compareTo(Site other) {
        return link != other.link ? Integer.compare(link, other.link) : Integer.compare(outlet, other.outlet);
    }
}
