"""Link-arm drives for four-leaf folding doors."""
