"""Two wythes that slip along each other: elastic in closed form, and layered up to failure. In N and mm."""
