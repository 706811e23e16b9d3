import math
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading
import time

import pandas
import pytest
from test_client import ROOT, decay

import spatialmoments

RATE = "model.processes.dying.rate"
LOGISTIC = ROOT / "experiments/logistic.yaml"


def last_density(tables):
    return tables["density"]["density"].iloc[-1]


def has_ended(pid):
    for _ in range(300):
        state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout
        if not state or state.startswith("Z"):
            return True
        time.sleep(0.1)
    return False


def test_values_hold_for_one_solve():
    with spatialmoments.load(decay("=épicéa")) as experiment:
        changed = experiment.solve("mean-field", pandas.Series({RATE: 1.5}))
        assert last_density(changed) == pytest.approx(2 * math.exp(-3), rel=1e-6)
        assert set(changed["density"]["species"]) == {"=épicéa"}
        assert last_density(experiment.solve("mean-field")) == pytest.approx(2 / math.e, rel=1e-6)
        assert "final density" in repr(changed)
    with pytest.raises(spatialmoments.Failure, match="closed"):
        experiment.solve("mean-field")


@pytest.mark.filterwarnings("ignore::spatialmoments.MomentsWarning")
def test_tables_and_errors_are_those_of_a_run():
    values = {"methods.simulation.replicates": 3, "model.birth": 0.5}
    run = spatialmoments.run(LOGISTIC, set=values)
    with pytest.raises(spatialmoments.BadInput) as refused:
        spatialmoments.run(LOGISTIC, set={"model.birth": -1})
    with spatialmoments.load(LOGISTIC) as experiment:
        with pytest.raises(spatialmoments.BadInput) as also_refused:
            experiment.solve("power-3", {"model.birth": -1})
        assert str(also_refused.value) == str(refused.value)
        with pytest.raises(spatialmoments.BadInput, match='Did you mean "power-3"'):
            experiment.solve("power3")
        for method in ("simulation", "power-3"):
            for name in ("density", "pair-correlation"):
                expected = run[name][run[name]["method"] == method].reset_index(drop=True)
                pandas.testing.assert_frame_equal(experiment.solve(method, values)[name], expected, check_exact=True)


def test_what_a_solve_leaves_out_is_said():
    with pytest.raises(spatialmoments.BadInput, match="start.density"):
        spatialmoments.load(decay(start={"density": -1}))
    with pytest.warns(spatialmoments.MomentsWarning, match="first scenario"):
        spatialmoments.load(decay(sweep={RATE: [1, 2]})).close()
    growth = {"kind": "birth", "of": "a", "rate": 500, "kernel": {"use": "gaussian", "sigma": 1}}
    with spatialmoments.load(decay(), set={"model.processes.dying": growth}) as experiment:
        with pytest.warns(spatialmoments.MomentsWarning, match="broke down"):
            assert experiment.solve("mean-field")["summary"]["status"][0] == "broke-down"


@pytest.mark.filterwarnings("ignore::spatialmoments.MomentsWarning")
def test_an_interrupt_stops_only_the_solve():
    with spatialmoments.load(LOGISTIC) as experiment:
        process = experiment._servers[-1]._process
        threading.Timer(1, os.kill, [os.getpid(), signal.SIGINT]).start()
        with pytest.raises(KeyboardInterrupt):
            experiment.solve("simulation", {"methods.simulation.replicates": 1_000_000})
        assert last_density(experiment.solve("mean-field", {"time.end": 400})) == pytest.approx(200)
        assert process.poll() is None


def test_a_process_that_was_killed_starts_again_unless_the_manifest_has_changed(tmp_path):
    manifest = tmp_path / "logistic.yaml"
    manifest.write_text(LOGISTIC.read_text())
    with spatialmoments.load(manifest) as experiment:
        before = last_density(experiment.solve("mean-field"))
        experiment._servers[-1]._process.terminate()
        experiment._servers[-1]._process.wait()
        assert last_density(experiment.solve("mean-field")) == before
        experiment._servers[-1]._process.terminate()
        experiment._servers[-1]._process.wait()
        manifest.write_text(LOGISTIC.read_text().replace("birth: 0.4", "birth: 0.5"))
        with pytest.raises(spatialmoments.Failure, match="changed"):
            experiment.solve("mean-field")


def test_a_fork_has_a_process_of_its_own():
    context = multiprocessing.get_context("fork")
    found = context.Queue()
    with spatialmoments.load(decay()) as experiment:
        child = context.Process(target=lambda: found.put(last_density(experiment.solve("mean-field", {RATE: 0}))))
        child.start()
        assert last_density(experiment.solve("mean-field")) == pytest.approx(2 / math.e, rel=1e-6)
        assert found.get(timeout=60) == 2
        child.join()


def test_the_process_ends_when_its_owner_is_killed_in_mid_solve():
    script = f"""import spatialmoments
experiment = spatialmoments.load({str(LOGISTIC)!r})
print(experiment._servers[-1]._process.pid, flush=True)
experiment.solve("simulation", {{"methods.simulation.replicates": 1000000}})"""
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as owner:
        pid = int(owner.stdout.readline())
        time.sleep(0.5)
        owner.kill()
    assert has_ended(pid)


def tabulated():
    manifest = decay("oak")
    points = pandas.DataFrame({"x": [0.1, 0.5, 0.9], "y": [0.2, 0.8, 0.4]})
    return {**manifest, "space": {"side": 1}, "start": {"points": points}}


def solved_at(experiment, rate):
    return last_density(experiment.solve("mean-field", {RATE: rate}))


@pytest.mark.filterwarnings("ignore::spatialmoments.MomentsWarning")
def test_a_pickle_outlives_its_experiment_and_keeps_its_tables():
    with spatialmoments.load(tabulated()) as experiment:
        pickled = pickle.dumps(experiment)
    with pickle.loads(pickled) as again:
        assert solved_at(again, 1) == pytest.approx(3 * math.exp(-2), rel=1e-3)
        assert pickle.loads(pickled) is again


@pytest.mark.filterwarnings("ignore::spatialmoments.MomentsWarning")
@pytest.mark.parametrize("start", ["fork", "spawn"])
def test_a_pool_of_workers_takes_an_experiment(start):
    with spatialmoments.load(tabulated()) as experiment, multiprocessing.get_context(start).Pool(2) as pool:
        densities = pool.starmap(solved_at, [(experiment, rate) for rate in (0, 0.5, 1, 1.5)], chunksize=1)
    assert densities == pytest.approx([3 * math.exp(-2 * rate) for rate in (0, 0.5, 1, 1.5)], rel=1e-3)


def test_a_pickle_notices_that_its_manifest_has_changed(tmp_path):
    manifest = tmp_path / "own.yaml"
    manifest.write_text(LOGISTIC.read_text())
    with spatialmoments.load(manifest) as experiment:
        pickled = pickle.dumps(experiment)
    manifest.write_text(LOGISTIC.read_text().replace("0.4", "0.5"))
    with pytest.raises(spatialmoments.Failure, match="changed"):
        pickle.loads(pickled).solve("mean-field")
