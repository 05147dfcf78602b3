"""Create, build and destroy on small sets, as vision codes do for every frame."""

from ..comparison import Comparison
from ..jobs import Job
from ..point_sets import Kernel, points_file
from ..report import Report
from ..rounds import run_rounds
from ..settings import OURS, PEERS, Settings

SET_SIZES = (100, 1_000, 10_000)
# Cut into sets that are each built once, so that the branch predictor cannot learn one.
POINTS_IN_ALL = 200_000


def run(settings: Settings, report: Report) -> None:
    comparison = Comparison("Create, build and destroy, for each point", report)
    operations = {size: f"small={size}" for size in SET_SIZES}
    for kernel in Kernel:
        points = points_file("random", POINTS_IN_ALL, kernel)
        libraries = settings.chosen((OURS, *PEERS))
        jobs = [Job(library, points, tuple(operations.values())) for library in libraries]
        results = run_rounds(jobs, settings)
        for size, operation in operations.items():
            by_library = {job.library: results[job, operation] for job in jobs}
            comparison.record(f"small sets, {kernel}", f"{size:,} points", 1, by_library)
    comparison.publish()
