"""Builds the C library with the .NET SDK, and puts it in the package. This needs a checkout of the repository."""

import shutil
import subprocess
import sysconfig
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parents[2]


class BuildWithLibrary(build_py):
    def run(self):
        dotnet = shutil.which("dotnet")
        if dotnet is None:
            raise SystemExit("Building groundmotion needs the .NET 10 SDK, but dotnet is not on the PATH.")

        # The wheel takes all that is in this folder, so the files of an earlier build must go.
        built_package = Path(self.build_lib, "groundmotion").resolve()
        shutil.rmtree(built_package, ignore_errors=True)
        super().run()

        package = Path("groundmotion").resolve() if self.editable_mode else built_package
        project = ROOT / "src" / "GroundMotion.Native"
        subprocess.run([dotnet, "msbuild", project, "-t:Install", f"-p:InstallDir={package / 'native'}"], check=True)
        shutil.copy(ROOT / "LICENSE", package / "native")


setup(
    version=ElementTree.parse(ROOT / "Directory.Build.props").findtext("PropertyGroup/Version"),
    cmdclass={"build_py": BuildWithLibrary},
    # The library is loaded by ctypes, so the wheel suits one platform and every version of Python.
    options={"bdist_wheel": {"plat_name": sysconfig.get_platform()}},
)
