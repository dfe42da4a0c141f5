KNOWN_DISTANCES = {"azimuth", "repi", "rhypo", "rjb", "rrup", "rx", "ry0"}


class RuptureContext:
    _slots_ = ("dip", "hypo_depth", "mag", "rake", "strike", "width", "ztor")
