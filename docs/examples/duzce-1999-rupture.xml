<?xml version="1.0" encoding="utf-8"?>
<!-- Düzce, 12 November 1999, after Özmen (2019): strike 264, dip 64, 65 by 25 km. Assumed: the rake, and that the plane reaches the surface and is centred under the epicentre. -->
<nrml xmlns="http://openquake.org/xmlns/nrml/0.4">
  <singlePlaneRupture>
    <magnitude>7.1</magnitude>
    <rake>-170</rake>
    <hypocenter lon="31.2" lat="40.82" depth="11.2"/>
    <planarSurface strike="264" dip="64">
      <topLeft lon="31.5908" lat="40.8009" depth="0"/>
      <topRight lon="30.823536" lat="40.737254" depth="0"/>
      <bottomLeft lon="31.57717" lat="40.898918" depth="22.469851"/>
      <bottomRight lon="30.808787" lat="40.835179" depth="22.469851"/>
    </planarSurface>
  </singlePlaneRupture>
</nrml>
