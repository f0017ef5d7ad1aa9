"""Lists the package's dependencies, without the Java runtime where pip could not install it."""

import sys
from typing import Any

from hatchling.metadata.plugin.interface import MetadataHookInterface
from packaging.tags import platform_tags


class Dependencies(MetadataHookInterface):
    def update(self, metadata: dict[str, Any]) -> None:
        metadata["dependencies"] = list(self.config["dependencies"])
        # On Linux the runtime needs glibc, and no marker can tell that from Alpine's musl.
        if sys.platform != "linux" or any(tag.startswith("manylinux") for tag in platform_tags()):
            metadata["dependencies"].append(self.config["java-runtime"])
