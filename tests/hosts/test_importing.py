from streamlit.testing.v1 import AppTest


def panel():
    from below2n.hosts.app.graph.importing import import_panel

    import_panel()


def test_a_text_is_read_even_if_the_run_that_brought_it_was_cancelled():
    app = AppTest.from_function(panel, default_timeout=120).run()
    app.session_state["import.text"] = "a b\nb c"  # so the next run sees no change and no click
    assert any("3 vertices · 2 edges" in text.value for text in app.run().markdown)
