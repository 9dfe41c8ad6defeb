"""TwistConj inside SageMath's libgap: answers, errors, refusals and interrupts.

The argument is a GAP root whose folder pkg holds the built package.
"""

import os
import sys
import time
from subprocess import Popen

import passagemath_gap  # noqa: F401
from sage.libs.gap.libgap import libgap
from sage.libs.gap.util import GAPError

libgap.ExtendRootDirectories([os.path.abspath(sys.argv[1]) + "/"])
assert libgap.LoadPackage("TwistConj", False)
libgap.ReadPackage("TwistConj", "tst/gap/tools.g")
twistconj = libgap.eval("TwistConj")
published = libgap.eval("Tools.Published()")
phi, psi = published["phi"], published["psi"]


def check_answers() -> None:
    assert twistconj["ReidemeisterNumber"](phi, psi) == 8
    assert len(libgap.function_factory("ReidemeisterClasses")(phi, psi)) == 8


def message_of(code: str) -> str:
    try:
        libgap.eval(code)
    except GAPError as error:
        return str(error)
    raise AssertionError(f"no error from {code}")


def check_errors() -> None:
    libgap.eval("A4 := AlternatingGroup(4)")
    outside = "IsTwistedConjugate(IdentityMapping(A4), (1,2,3), (3,4))"
    assert "outside the range" in message_of("TwistConj." + outside)
    assert not libgap.eval(outside)
    wrong = "ReidemeisterNumber(GroupHomomorphismByImagesNC(A4, A4, [(1,2,3)], [()]))"
    assert "not a homomorphism" in message_of(wrong)


def check_interrupt(name: str, function: str) -> None:
    arguments = libgap.eval("Tools.EndlessCount()")
    threads = len(os.listdir("/proc/self/task"))
    start = time.monotonic()
    with Popen(f"sleep 0.3; kill -{name} {os.getpid()}", shell=True):
        try:
            libgap.eval(function)(*arguments)
        except KeyboardInterrupt:
            pass
        else:
            raise AssertionError("the call was not interrupted")
    assert time.monotonic() - start < 10
    assert len(os.listdir("/proc/self/task")) == threads


check_answers()
check_errors()
for signal_name in ["INT", "ALRM"]:
    check_interrupt(signal_name, "TwistConj.ReidemeisterNumber")
    check_answers()
check_interrupt("INT", "ReidemeisterNumber")
check_errors()
check_answers()
print("1 passed, 0 failed")
