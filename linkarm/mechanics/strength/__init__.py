"""Whether the steel carries the loads. It helps to choose sections, and certifies nothing."""
