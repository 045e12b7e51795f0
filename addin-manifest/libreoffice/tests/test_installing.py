from rig import Rig


def test_the_doctor_sees_the_extension_come_and_go_in_a_real_profile():
    rig = Rig()
    try:
        rig.haulplan("install", "libreoffice")
        assert "The extension is installed." in rig.haulplan("doctor").stdout

        removed = rig.haulplan("uninstall", "libreoffice")

        assert removed.returncode == 0 and "is removed" in removed.stdout
        assert "The extension is not installed." in rig.haulplan("doctor").stdout
        assert not (rig.home / "haulplan.oxt").exists()
    finally:
        rig.close()
